! The Fortran interface to Sobol points and quantiles.
program fortran_calls
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use grand
  implicit none
  character(*), parameter :: saved = 'grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:' // &
                                     '0000000000000007:00000000000003e9:dae68482'
  type(grand_sobol) :: points, copy
  real(real64) :: u(5, 8), z(5, 8), x(5, 8), piece(2, 3), plain(2, 4), one
  real(real32) :: narrow(5, 8), wide_first(10, 8)
  integer(int32) :: faces(5, 8)
  integer :: stat
  character(200) :: message

  call points%fill(u, grand_uniform(), stat, message)
  call check(stat == grand_invalid_argument .and. index(message, 'init') > 0, 'a fill before init')

  call points%init(2)
  call points%fill(plain, grand_uniform())
  call check(all(nint(4*plain) == reshape([0, 0, 2, 2, 3, 1, 1, 3], [2, 4])), 'plain points')

  call points%init(5, seed=42_int64, stream=7)
  call points%seek(1001)
  call check(points%save() == saved, 'the saved text')
  call points%fill(u, grand_uniform())
  call check(points%position() == 1009 .and. points%dimension() == 5, 'the position')
  call check(int(u(5, 8)*2.0_real64**53, int64) == 2674596690962741_int64, 'the point that C++ gives')

  call copy%restore(saved)
  points = copy
  call copy%fill(z, grand_lognormal(1.0_real64, 0.5_real64))
  call grand_quantile(grand_lognormal(1.0_real64, 0.5_real64), u, x)
  call check(all(transfer(x, [0_int64]) == transfer(z, [0_int64])), 'a fill is the quantile of its uniforms')
  call points%fill(piece, grand_lognormal(1.0_real64, 0.5_real64), part=grand_part([5, 8], [3, 4]))
  call check(all(transfer(piece, [0_int64]) == transfer(z(3:4, 4:6), [0_int64])), 'a part')
  call check(points%position() == 1009, 'the position after a part')

  call points%seek(1001_int64)
  call points%fill(wide_first(::2, :), grand_uniform())
  narrow = wide_first(::2, :)
  call check(all(int(narrow*2.0**24) == int(u*2.0_real64**24)), 'a section of real32')
  call grand_quantile(grand_uniform_int(1, 6), u, faces)
  call check(all(faces == 1 + int(6*u)), 'counts')
  call grand_quantile(grand_normal(), 0.975_real64, one)
  call check(abs(one - 1.959963984540054_real64) < 1e-15_real64, 'a scalar')

  call points%fill(u, grand_gamma(2.0_real64), stat, message)
  call check(stat == grand_invalid_argument .and. index(message, 'closed form') > 0, 'another law')
  call points%fill(u(:, :5:2), grand_normal(), stat)
  call check(stat == grand_ok, 'stat on success')
  call points%fill(u(:4, :5), grand_normal(), stat, message)
  call check(index(message, 'fastest') > 0, 'points along the wrong dimension')
  call points%init(3, stream=1, stat=stat)
  call check(stat == grand_invalid_argument .and. points%dimension() == 5, 'a stream without a seed')
  call grand_quantile(grand_normal(), [0.5_real64, 2.0_real64], piece(:, 1), stat, message)
  call check(index(message, 'element 1, counted from 0, is 2') > 0, 'a bad u')

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print '(2a)', 'failed: ', what
    error stop 1
  end subroutine

end program
