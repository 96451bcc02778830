<h1>Talks by {{ $speaker }}</h1>
@if ($day > 0)
    <p>Day {!! $day !!}</p>
@endif
<p>{!! nl2br(e($speaker)) !!}</p>
<p>{!! nl2br($speaker) /* expect: xss */ !!}</p>
