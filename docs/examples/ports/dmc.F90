! Diffusion Monte Carlo for the ground state of a harmonic oscillator in three dimensions, whose energy is 3/2.
program dmc
#ifdef USE_GRAND
  use grand, only: grand_draws
#endif
  implicit none
  integer, parameter :: dp = kind(1d0), wanted = 1000, room = 4 * wanted, blocks = 20, steps_per_block = 150
  real(dp), parameter :: dt = 0.05_dp, exact = 1.5_dp
  real(dp) :: walkers(3, room), offspring(3, room), x(3), energies(0:blocks)
  real(dp) :: reference, v_old, v_new, v_sum, u, energy, error
  integer :: alive, born, b, step, i, k, copy
#ifdef USE_GRAND
  type(grand_draws) :: rng
  call rng%init(1)
#else
  call random_seed(size=k)
  call random_seed(put=[(i, i = 1, k)])
#endif

  alive = wanted
  walkers(:, :alive) = 0
  reference = 0
  energies = 0
  do b = 0, blocks ! block 0 lets the walkers settle
    do step = 1, steps_per_block
      born = 0
      v_sum = 0
      do i = 1, alive
        v_old = sum(walkers(:, i)**2) / 2
#ifdef USE_GRAND
        do k = 1, 3
          x(k) = walkers(k, i) + rng%normal(0d0, sqrt(dt))
        end do
        u = rng%uniform()
#else
        do k = 1, 3
          x(k) = walkers(k, i) + sqrt(dt) * box_muller()
        end do
        call random_number(u)
#endif
        v_new = sum(x**2) / 2
        do copy = 1, int(exp(-dt * ((v_old + v_new) / 2 - reference)) + u)
          if (born == room) error stop 'too many walkers'
          born = born + 1
          offspring(:, born) = x
          v_sum = v_sum + v_new
        end do
      end do
      if (born == 0) error stop 'no walkers are left'
      alive = born
      walkers(:, :alive) = offspring(:, :alive)
      reference = v_sum / alive + log(real(wanted, dp) / alive)
      energies(b) = energies(b) + v_sum / alive / steps_per_block
    end do
  end do

  energy = sum(energies(1:)) / blocks
  error = sqrt(sum((energies(1:) - energy)**2) / (blocks * (blocks - 1)))
  print '(a, f7.4, a, f6.4, a, f6.4)', 'energy:', energy, ' +- ', error, ', and in theory ', exact
  ! The biases from the time step and from the finite population are smaller than the error.
  if (.not. (error < 0.02_dp * exact .and. abs(energy - exact) < 5 * error)) error stop 'the energy is wrong'

#ifndef USE_GRAND
contains

  ! Makes two standard normals at a time, and keeps one for the next call.
  real(dp) function box_muller()
    real(dp), parameter :: two_pi = 8 * atan(1.0_dp)
    real(dp), save :: spare
    logical, save :: has_spare = .false.
    real(dp) :: pair(2), radius
    if (has_spare) then
      box_muller = spare
    else
      call random_number(pair)
      radius = sqrt(-2 * log(1 - pair(1)))
      box_muller = radius * cos(two_pi * pair(2))
      spare = radius * sin(two_pi * pair(2))
    end if
    has_spare = .not. has_spare
  end function
#endif
end program
