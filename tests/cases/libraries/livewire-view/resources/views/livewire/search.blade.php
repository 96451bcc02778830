<p>{{ $words }} {!! $table !!}</p>
<p>{!! $words !!}</p> {{-- expect: xss --}}
