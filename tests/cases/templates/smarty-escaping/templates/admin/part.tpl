<p>{$text|raw}</p>
