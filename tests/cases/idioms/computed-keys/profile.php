<?php
$form = ['name' => $_POST['name'], 'plan' => 'Basic'];
$copy = [];
foreach ($form as $key => $value) {
    $copy[$key] = $value;
}
echo $copy['plan'];
echo $copy['name']; // expect: xss

$pages = ['home' => ['title' => 'Home'], 'user' => ['title' => $_GET['title']]];
$pages[date('D')]['seen'] = true;
echo $pages['home']['title'];
echo $pages['user']['title']; // expect: xss
