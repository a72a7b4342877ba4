#include "samplers/sampler.hpp"

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "samplers/real_law.hpp"

namespace grand::detail {

void with_sampler(law_ref law, const word_source& from, element type, function_ref<void(const sampler&)> use,
                  const output_layout* out) {
  const default_environment scope;
  law.type->prepare(law.law, {type, from.format(), scope.caller_flushes(), &from.kernel(), out}, use);
}

void reject_element_type(const char* law, const char* types) {
  reject(std::string(law) + " fills only arrays of " + types);
}

void reject_range(const std::string& what, const char* type) {
  reject(what + " is out of range for " + type + " samples");
}

}  // namespace grand::detail
