<li>{!! $item !!}</li> {{-- expect: xss --}}
