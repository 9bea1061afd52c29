! Calls every procedure from two places, since a compiler may pass arguments rightly only at the
! first. Then uses a large automatic array.
program every_call
  use sofi
  implicit none
  integer(c_int), parameter :: types(5) = [6, 1, 1, 1, 1]
  real(c_double), parameter :: methane(3, 5) = &
    0.63_c_double * reshape([0, 0, 0, 1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1], [3, 5])
  real(c_double), parameter :: edge(3) = [0, 0, 1], bond(3) = [1, 1, 1]
  type(c_ptr) :: options, found

  call along_an_edge()
  call along_a_bond()
  call use_stack()
  print '(a)', 'every_call passed'

contains

  subroutine along_an_edge()
    call check(sofi_options_new(options))
    call check(sofi_set_tolerance(options, 0.03_c_double))
    call check(sofi_set_strict(options, 1))
    call check(sofi_set_origin_mass(options))
    call check(sofi_set_origin_centroid(options))
    call check(sofi_set_origin_point(options, edge))
    call check(sofi_set_origin_atom(options, 0))
    call check(sofi_set_cutoff(options, 2.0_c_double))
    call check(sofi_add_magnetic_field(options, edge))
    call check(sofi_add_electric_field(options, edge))
    call check(sofi_add_constraint(options, 'electric-field:0,0,1' // c_null_char))
    call check_unknown(sofi_set_metric(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_bases(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_refiner(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_classifier(options, 'absent' // c_null_char))
    call check(sofi_find_types(5, types, methane, options, found))
    call check_result(0.03_c_double, 'C2', sofi_get_operation(found, 1), &
      sofi_get_time_reversed(found, 1))
    call sofi_symmetry_free(found)
    call sofi_options_free(options)
    call check(sofi_match_types(5, types, methane, 5, types, -methane, 0, found))
    call sofi_alignment_free(found)
  end subroutine

  subroutine along_a_bond()
    call check(sofi_options_new(options))
    call check(sofi_set_tolerance(options, 0.07_c_double))
    call check(sofi_set_strict(options, 0))
    call check(sofi_set_origin_mass(options))
    call check(sofi_set_origin_centroid(options))
    call check(sofi_set_origin_point(options, bond))
    call check(sofi_set_origin_atom(options, 0))
    call check(sofi_set_cutoff(options, 3.0_c_double))
    call check(sofi_add_magnetic_field(options, bond))
    call check(sofi_add_electric_field(options, bond))
    call check(sofi_add_constraint(options, 'electric-field:1,1,1' // c_null_char))
    call check_unknown(sofi_set_metric(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_bases(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_refiner(options, 'absent' // c_null_char))
    call check_unknown(sofi_set_classifier(options, 'absent' // c_null_char))
    call check(sofi_find_types(5, types, methane, options, found))
    call check_result(0.07_c_double, 'C3', sofi_get_operation(found, 1), &
      sofi_get_time_reversed(found, 1))
    call sofi_symmetry_free(found)
    call sofi_options_free(options)
    call check(sofi_match_types(5, types, methane, 5, types, -methane, 0, found))
    call sofi_alignment_free(found)
  end subroutine

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status == sofi_ok) return
    print '(a)', sofi_text(sofi_error_message())
    error stop 'a call failed'
  end subroutine

  subroutine check_unknown(status)
    integer(c_int), intent(in) :: status

    if (status == sofi_ok) error stop 'an unknown name was taken'
    if (index(sofi_text(sofi_error_message()), 'absent') == 0) error stop 'the name was lost'
  end subroutine

  subroutine check_result(tolerance, group, rotation, reversed)
    real(c_double), intent(in) :: tolerance
    character(len=*), intent(in) :: group
    type(c_ptr), intent(in) :: rotation, reversed
    type(sofi_symmetry), pointer :: symmetry
    type(sofi_operation), pointer :: operation

    call c_f_pointer(found, symmetry)
    if (sofi_text(symmetry%group) /= group) error stop 'wrong group'
    if (abs(symmetry%tolerance - tolerance) > 1e-12_c_double) error stop 'wrong tolerance'
    call c_f_pointer(rotation, operation)
    if (operation%kind /= 'C') error stop 'the second operation is no rotation'
    call c_f_pointer(reversed, operation)
    if (operation%kind /= 'S') error stop 'a time-reversed operation is no mirror'
  end subroutine

  ! The local array of a recursive procedure is on the stack. This one has 6 MB.
  recursive subroutine use_stack()
    real(c_double), volatile :: array(750000)

    array = 1
    if (nint(sum(array)) /= size(array)) error stop 'the stack is damaged'
  end subroutine
end program
