// A released name of the header below.
#pragma once

#include "elsat/base/rows.h"
