{!! Form::text('name', $name) !!}
@php $known = strlen($name) > 0; @endphp@if ($known)
{!! $name !!}{{-- expect: xss --}}
@endif
