// A released name of the header below.
#pragma once

#include "elsat/reasoner/diagnose/diagnosis.h"
