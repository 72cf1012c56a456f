// The tasks. Each writes its result to the session's output.
#pragma once

#include "elsat/tools/command/session.h"

namespace elsat {

// Also serves --realize.
ExitStatus RunClassify(Session& session);
ExitStatus RunConsistent(Session& session);

}  // namespace elsat
