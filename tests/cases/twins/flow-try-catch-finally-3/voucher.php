<?php
function redeem(string $code): void
{
    if (strlen($code) !== 8) {
        throw new DomainException("Voucher $code is unknown");
    }
}

$attempt = $_POST['voucher'];
$outcome = 'Refused';
try {
    redeem($attempt);
    $attempt = 'your voucher';
    $outcome = 'Accepted';
    print "<p>We took $attempt</p>";
} catch (DomainException | RangeException $problem) {
    print '<p>' . $problem->getMessage() . '</p>'; // expect: xss
    print '<p>' . htmlentities($problem->getMessage()) . '</p>';
} finally {
    print "<p>$outcome</p>";
    print "<p>Checked $attempt</p>"; // expect: xss
}
