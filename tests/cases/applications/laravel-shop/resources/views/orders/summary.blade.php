<p>{!! $text !!}</p> {{-- expect: xss --}}
<p>{{ request('page') }}</p>
