<label {{ $attributes }}>{!! $caption !!} {{ $slot }} {!! $items !!}</label>
<i>{!! $text !!}</i> {{-- expect: xss --}}
