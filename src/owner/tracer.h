#pragma once

#include "owner/trace/tracer.h"
