<b>{!! $text !!}</b>
<b>{!! $section !!}</b> {{-- expect: xss --}}
