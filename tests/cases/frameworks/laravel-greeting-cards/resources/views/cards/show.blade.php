<h1>{!! $title !!}</h1> {{-- expect: xss --}}
<h1>{{ $title }}</h1>
<p id="{!! $slug !!}">{!! $length !!} characters</p>
<div>{!! nl2br($verse) !!}</div> {{-- expect: xss --}}
<div>{!! nl2br(e($verse)) !!}</div>
<div>{!! \Illuminate\Support\Str::markdown($verse) !!}</div> {{-- expect: xss --}}
<script>const sender = @js($sender);</script>
<script>const extras = {{ \Illuminate\Support\Js::from($extras) }};</script>
@foreach ($extras as $name => $value)
    <dt>{{ $name }}</dt>
    <dd>{!! $value !!}</dd> {{-- expect: xss --}}
@endforeach
@include('cards.footer', ['from' => $sender])
