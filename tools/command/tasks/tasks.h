// The tasks. Each writes its result to the session's output.
#pragma once

#include "elsat/tools/command/session.h"

namespace elsat {

// Also serves --realize and --properties.
ExitStatus RunClassify(Session& session);
ExitStatus RunConsistent(Session& session);

ExitStatus RunSatisfiable(Session& session);
ExitStatus RunEntails(Session& session);
ExitStatus RunQuery(Session& session);
ExitStatus RunSearch(Session& session);

ExitStatus RunExplain(Session& session);
ExitStatus RunExplainEach(Session& session);
ExitStatus RunExplainClash(Session& session);
ExitStatus RunDiagnose(Session& session);
ExitStatus RunCheck(Session& session);
// Only logs what --check finds, and returns whether it passes.
bool PassesCheck(Session& session);

// Serves --convert and --reason.
ExitStatus RunRelease(Session& session);
ExitStatus RunExtract(Session& session);
ExitStatus RunRelations(Session& session);
ExitStatus RunDiff(Session& session);

ExitStatus RunCompareLogic(Session& session);
ExitStatus RunDerive(Session& session);
ExitStatus RunTranslate(Session& session);
ExitStatus RunListLogics(Session& session);

}  // namespace elsat
