<h1 id="{!! $anchor !!}">
    {!! $text !!} {{-- expect: xss --}}
</h1>
