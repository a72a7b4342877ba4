target_sources(grand_objects PRIVATE
  further_chunk.cpp keyed_source.cpp position_source.cpp single_source.cpp streaming.cpp word_source.cpp
  words_in_memory.cpp)
