<h2>{!! $heading !!}</h2>
<p>{!! $bodyText !!}</p> {{-- expect: xss --}}
