<?php
require __DIR__ . '/Database.php';
foreach ((new Recipes())->all() as $recipe) {
    echo $recipe->title; // expect: xss
    echo $recipe->minutes;
}
