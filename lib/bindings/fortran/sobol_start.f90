! Only these two procedures name the fill with Sobol points. Compiled apart from the module, they keep the direction
! numbers out of a program that calls neither.
submodule (grand) grand_sobol_start
  implicit none
contains

  module procedure sobol_init
    self%filler => c_sobol_fill
    call self%start(dimension, seed, stream, stat, errmsg)
  end procedure

  module procedure sobol_restore
    self%filler => c_sobol_fill
    call self%start_from(text, stat, errmsg)
  end procedure

end submodule
