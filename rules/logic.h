// A released name of the header below.
#pragma once

#include "elsat/rules/interface/logic.h"
