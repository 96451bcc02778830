<p>An unrelated page of the same name: {{ $text }}</p>
