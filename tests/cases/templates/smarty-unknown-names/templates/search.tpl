<h1>{$title}</h1> {* expect: xss *}
