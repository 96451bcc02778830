<?php
use Assert\Assert as That;
use Assert\Assertion;
use Webmozart\Assert\Assert;

[$sort, $code, $name, $id, $note] = [$_GET['sort'], $_GET['code'], $_GET['name'], $_GET['id'], $_GET['note']];
Assert::oneOf($sort, ['date', 'title']);
Assertion::regex($code, '/^[A-Z]{3}$/');
Assertion::regex($name, '/[a-z]+/');
That::that($id)->notEmpty()->integerish();
That::that($note)->notEmpty()->string();
echo "<p>$sort $code $id</p>";
echo "<p>$name</p>"; // expect: xss
echo "<p>$note</p>"; // expect: xss
