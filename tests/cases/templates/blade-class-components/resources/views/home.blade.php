@extends('layout', ['title' => $text])
<x-info-box :body-text="$text" :title="$text" />
<x-forms.label caption="For {{ $text }}" :$text>
  {{ $text }}
  {!! $text !!} {{-- expect: xss --}}
</x-forms.label>
@each('parts.item', $items, 'item')
@includeFirst(['custom.menu', 'parts.menu'], ['text' => 'fixed'])
<script>var text = @json($text);</script>
