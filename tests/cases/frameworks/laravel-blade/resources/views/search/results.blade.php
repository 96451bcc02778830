<h1>{{ $term }}</h1>
{!! $banner !!}
<p>{!! $term !!}</p> {{-- expect: xss --}}
@if ($hint)
    <p>{!! $hint !!}</p> {{-- expect: xss --}}
    <p>{!! nl2br(e($hint)) !!}</p>
@endif
