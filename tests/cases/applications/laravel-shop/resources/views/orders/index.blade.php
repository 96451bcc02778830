@foreach ($orders as $order)
    <li>{!! $order->reference !!}</li>
@endforeach
<input value="{{ $filter }}">
<script>const filter = @json($filter);</script>
@include('orders.summary', ['text' => $filter])
