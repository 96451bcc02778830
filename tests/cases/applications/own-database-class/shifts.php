<?php
spl_autoload_register(function ($class) {
    require __DIR__ . "/$class.php";
});

function e($text)
{
    return nl2br($text);
}

function get_user_by($name)
{
    return DB::get()->select('users', "name = '$name'");
}

DB::get()->insert('shifts', ['day' => $_POST['day'], 'note' => $_POST['note']]);
$users = get_user_by($_POST['worker']);
echo $users[0]['name'];
echo e($_POST['note']); // expect: xss
