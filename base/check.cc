#include "elsat/base/check.h"

#include <string>
#include <string_view>

#include "elsat/base/error.h"

namespace elsat {

void FailCheck(const char* condition, const char* file, int line) {
  // The folders above the last say more about the machine that built elsat than about the fault.
  std::string_view name = file;
  name.remove_prefix(name.rfind('/', name.rfind('/') - 1) + 1);
  throw Undecided("internal error at " + std::string(name) + ':' + std::to_string(line) + ": " +
                  condition + " does not hold; please report this with the input");
}

}  // namespace elsat
