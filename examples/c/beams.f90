! beams.c in Fortran. The last axis is the fastest in memory, so it is an array's first index: f(k, j, i, cell).
program beams
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none

  interface
    type(c_ptr) function sonine_message() bind(c)
      import
    end function
    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
    integer(c_int) function sonine_gas_named(name, gas) bind(c)
      import
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(out) :: gas
    end function
    integer(c_int) function sonine_grid_create(gas, sizes, nodes, weights, mirrored, order, non_negative, grid) bind(c)
      import
      type(c_ptr), value :: gas
      integer(c_int), intent(in) :: sizes(3), mirrored(3)
      real(c_double), intent(in) :: nodes(*), weights(*)
      integer(c_int), value :: order, non_negative
      type(c_ptr), intent(out) :: grid
    end function
    integer(c_int) function sonine_maxwellian(grid, cells, moments, f) bind(c)
      import
      type(c_ptr), value :: grid
      integer(c_int), value :: cells
      real(c_double), intent(in) :: moments(5, *)
      real(c_double), intent(out) :: f(*)
    end function
    integer(c_int) function sonine_advance(grid, cells, steps, dt, f) bind(c)
      import
      type(c_ptr), value :: grid
      integer(c_int), value :: cells, steps
      real(c_double), intent(in) :: dt(*)
      real(c_double), intent(inout) :: f(*)
    end function
    integer(c_int) function sonine_fluxes(grid, cells, f, fluxes) bind(c)
      import
      type(c_ptr), value :: grid
      integer(c_int), value :: cells
      real(c_double), intent(in) :: f(*)
      real(c_double), intent(out) :: fluxes(9, *)
    end function
  end interface

  integer, parameter :: along = 32, across = 12
  real(c_double), parameter :: dv = 150, dt = 5d-7
  real(c_double) :: nodes(along + 2*across), weights(along + 2*across), moments(5, 2), fluxes(9, 1)
  real(c_double), save :: beam(across, across, along, 2), f(across, across, along)
  type(c_ptr) :: argon, grid
  integer :: i, step

  nodes = dv*[(i - 0.5d0 - along/2, i=1, along), (i - 0.5d0, i=1, across), (i - 0.5d0, i=1, across)]
  weights = dv
  call check(sonine_gas_named('argon'//c_null_char, argon))
  call check(sonine_grid_create(argon, [along, across, across], nodes, weights, [0, 1, 1], 12, 0, grid))

  moments(:, 1) = [5d21, 300d0, 0d0, 0d0, 300d0]
  moments(:, 2) = [5d21, -300d0, 0d0, 0d0, 300d0]
  call check(sonine_maxwellian(grid, 2, moments, beam))
  f = sum(beam, dim=4)

  print '(a)', 'time/us  along/Pa  across/Pa'
  do step = 1, 6
    call check(sonine_advance(grid, 1, 1, [dt], f))
    call check(sonine_fluxes(grid, 1, f, fluxes))
    print '(f7.1, f10.4, f11.4)', step*dt*1d6, fluxes(1:2, 1)
  end do

contains

  subroutine check(code)
    integer(c_int), intent(in) :: code
    character(kind=c_char), pointer :: message(:)
    if (code == 0) return
    call c_f_pointer(sonine_message(), message, [strlen(sonine_message())])
    write (error_unit, '(*(a))') 'sonine: ', message
    if (code < 0) stop 1
  end subroutine
end program
