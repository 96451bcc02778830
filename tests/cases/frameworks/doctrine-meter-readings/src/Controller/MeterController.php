<?php
namespace App\Controller;

use App\Service\Readings;
use Symfony\Component\HttpFoundation\JsonResponse;
use Symfony\Component\Routing\Attribute\Route;

class MeterController
{
    #[Route('/meters')]
    public function __invoke(Readings $readings): JsonResponse
    {
        $readings->correct();
        return new JsonResponse([$readings->latest(), $readings->tariff()]);
    }
}
