program without_points
  use, intrinsic :: iso_fortran_env, only: real64
  use grand
  implicit none
  type(grand_generator) :: gen
  real(real64) :: u, x
  call gen%init(1)
  call gen%fill(u, grand_uniform(0.6_real64, 0.9_real64))
  call grand_quantile(grand_lognormal(), u, x)
  if (.not. x > 1) error stop 1
end program
