// A released name of the header below.
#pragma once

#include "elsat/ontology/analysis/signature.h"
