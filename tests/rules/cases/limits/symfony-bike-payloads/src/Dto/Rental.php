<?php
namespace App\Dto;

use Symfony\Component\Validator\Constraints as Assert;

final class Rental
{
    public function __construct(
        #[Assert\NotBlank] public readonly string $rider,
        #[Assert\Positive] public readonly int $hours,
        #[Assert\Choice(['small', 'large'])] public readonly string $frame,
    ) {}
}
