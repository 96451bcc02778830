<div>{!! $intro !!}</div>
<input name="keyword" value="{{ $keyword }}">
@if ($total === 0)
    <p>Nothing matches {!! $keyword !!}</p> {{-- expect: xss --}}
@else
    <p>{!! $total !!} jobs from {!! $salary !!}</p>
    <p>{!! nl2br(e($keyword)) !!}</p>
@endif
