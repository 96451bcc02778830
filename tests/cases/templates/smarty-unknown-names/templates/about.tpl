<h1>{$title}</h1>
<p>{$language}</p> {* expect: xss *}
