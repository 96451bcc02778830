<footer>
    <p>{{ $from }}</p>
    <p>{!! __('From :name', ['name' => $from]) !!}</p> {{-- expect: xss --}}
</footer>
