! Prints the bits of the sample on the last line of the hashes.
program sample
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use grand
  implicit none
  type(grand_generator) :: gen
  real(real64), allocatable :: samples(:)

  allocate (samples(10000))
  call gen%init(2024, 7)
  call gen%fill(samples, grand_normal(0.1_real64, 1.7_real64))
  print '(z16.16)', transfer(samples(10000), 0_int64)
end program sample
