<?php
function open_locker(): void
{
    $holder = 'day visitor';
    $bank = 'east bank';
    if (!empty($_POST['member'])) {
        $holder = $_POST['member'];
        if (strlen($holder) > 80) {
            throw new LengthException('Name too long');
        }
        print "<p>Reserved for $holder</p>"; // expect: xss
        return;
    }
    if (!empty($_POST['bank'])) {
        $bank = $_POST['bank'];
        http_response_code(202);
    }
    print "<p>Reserved for $holder</p>";
    print "<p>Go to $bank</p>"; // expect: xss
}

open_locker();
