@include('wiki.heading', ['text' => $title, 'anchor' => $slug])
@foreach ($labels as $label)
    <span title="{{ $label }}">
        {!! $label !!} {{-- expect: xss --}}
    </span>
@endforeach
