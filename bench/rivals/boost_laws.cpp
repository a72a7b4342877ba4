#include "rivals/boost_laws.hpp"

#include "rivals/law_loops.hpp"

namespace grand::bench {

void add_boost_law(const shared_job& job, std::vector<rival>& rivals) {
  if (job->law != law_id::shuffle) rivals.push_back(law_rival<boost_laws>("boost", job, "on xoshiro256++"));
}

}  // namespace grand::bench
