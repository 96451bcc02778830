<?php
class UnknownCoupon extends RuntimeException
{
    public function __construct(string $coupon, public readonly string $advice)
    {
        parent::__construct("No coupon named $coupon");
    }
}

function discount(string $coupon): int
{
    return ['SPRING' => 10, 'STAFF' => 25][$coupon] ?? throw new UnknownCoupon($coupon, 'Check the spelling');
}

try {
    echo '<p>' . discount($_POST['coupon']) . '% off</p>';
} catch (UnknownCoupon $e) {
    echo '<p>' . $e->getMessage() . '</p>'; // expect: xss
    echo '<p>' . $e->advice . '</p>';
}
