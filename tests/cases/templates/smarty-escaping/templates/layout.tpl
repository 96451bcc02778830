<script>function f() { return 1; }</script>
<h1>{block name=title}{$name nofilter}{/block}</h1>
<script>var n = {block name=count}0{/block};</script>
{block name=body}{/block}
