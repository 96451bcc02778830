<p>{$text|raw}</p> {* expect: xss *}
<p>{$name|raw}</p>
