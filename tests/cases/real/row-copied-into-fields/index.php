<?php
class Member {
    public $name;
    public $town;

    public function __construct(array $row) {
        foreach ($row as $key => $value) {
            $this->$key = $value;
        }
    }
}

$member = new Member(['name' => $_GET['name'], 'town' => htmlspecialchars($_GET['town'])]);
echo $member->name; // expect: xss
echo $member->town;
foreach ($member as $shown) {
    echo $shown; // expect: xss
}

$posted = new Member($_POST);
echo $posted->town; // expect: xss
