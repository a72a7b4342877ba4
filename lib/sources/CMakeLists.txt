target_sources(grand_objects PRIVATE
  further_chunk.cpp keyed_source.cpp position_source.cpp single_source.cpp streaming.cpp word_source.cpp
  listed_words.cpp words_in_memory.cpp)
