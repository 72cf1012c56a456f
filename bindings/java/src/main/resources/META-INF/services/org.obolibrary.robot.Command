elsat.robot.Reason
