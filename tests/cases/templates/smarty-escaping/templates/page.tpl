{extends 'layout.tpl'}
{block title}{$name}{/block}
{block count}{$name}{/block} {* expect: xss *}
{block body}
  <p>{$name nofilter}</p> {* expect: xss *}
  <p>{$old nofilter}</p>
  {function name=row}<li>{$cell nofilter}</li>{/function} {* expect: xss *}
  {row cell=$name}
  {$copy = ['text' => $name, 'kind' => 'plain']}
  <p>{$copy.kind nofilter}</p>
  {include 'part.tpl' text=$copy.text name='fixed'}
{/block}
