// Exact normal, exponential and any-density samples, with the same bits on every CPU.
#pragma once

#include <grand/basic_distributions.hpp>
#include <grand/compositions.hpp>
#include <grand/counts.hpp>
#include <grand/density.hpp>
#include <grand/each.hpp>
#include <grand/generator.hpp>
#include <grand/isa.hpp>
#include <grand/keyed.hpp>
#include <grand/named_distributions.hpp>
#include <grand/quantile.hpp>
#include <grand/random.hpp>
#include <grand/rounded.hpp>
#include <grand/sobol.hpp>
#include <grand/table_free_distributions.hpp>
#include <grand/vector_distributions.hpp>
#include <grand/view.hpp>
